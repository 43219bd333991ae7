package dev.sello.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.http.body.ContentDecoding;
import dev.sello.http.cookies.Cookie;
import dev.sello.http.message.Payload;
import dev.sello.http.message.Prepared;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What went other than the user would think, in an exchange that otherwise worked. */
final class ExchangeWarnings {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([A-Za-z0-9][\\w.:+-]*)");

    private ExchangeWarnings() {}

    static List<Problem> of(Prepared request, WireHead response, Stream<Cookie> cookies) {
        List<Problem> warnings = new ArrayList<>(response.warnings());
        request.header("Content-Type")
                .map(CHARSET::matcher)
                .filter(Matcher::find)
                .map(match -> match.group(1))
                .filter(charset -> differsFromUtf8(request.payload(), charset))
                .ifPresent(charset -> warnings.add(new Problem(
                        Kind.BODY,
                        "The body went out as UTF-8, but its Content-Type says "
                                + request.redactor().redact(charset) + ".",
                        "Write charset=UTF-8, or send a file that is in that encoding.")));
        ContentDecoding.firstUnknown(response.headers().allValues("Content-Encoding"))
                .ifPresent(encoding -> warnings.add(new Problem(
                        Kind.CONNECTION,
                        "Sello cannot decode the Content-Encoding "
                                + request.redactor().redactAnswer(encoding) + ", so the body is still encoded.",
                        "Leave it out of Accept-Encoding.")));
        cookies.filter(cookie -> !cookie.isSendable())
                .map(Cookie::name)
                .distinct()
                .forEach(name -> warnings.add(new Problem(
                        Kind.HEADER,
                        "The cookie " + name
                                + " is never sent back: Java's client cannot send characters beyond ASCII.",
                        "The server should percent-encode it.")));
        return warnings;
    }

    private static boolean differsFromUtf8(Payload payload, String charset) {
        return Charset.isSupported(charset)
                && !Charset.forName(charset).equals(UTF_8)
                && Charset.forName(charset).canEncode()
                && payload.pieces().stream()
                        .anyMatch(piece -> piece instanceof Payload.Text text
                                && !Arrays.equals(
                                        text.wire().getBytes(UTF_8), text.wire().getBytes(Charset.forName(charset))));
    }
}
