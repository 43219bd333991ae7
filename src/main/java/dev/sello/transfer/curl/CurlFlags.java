package dev.sello.transfer.curl;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What is known of curl's flags. One that takes a value must be known, or its value would be read as a URL. */
final class CurlFlags {
    private static final Map<Character, String> SHORT = words("""
            X=request H=header d=data F=form u=user b=cookie A=user-agent e=referer T=upload-file r=range G=get I=head
            o=output w=write-out D=dump-header c=cookie-jar x=proxy U=proxy-user m=max-time E=cert K=config
            C=continue-at y=speed-time Y=speed-limit z=time-cond P=ftp-port Q=quote t=telnet-option s=silent
            S=show-error v=verbose i=include f=fail g=globoff N=no-buffer O=remote-name J=remote-header-name
            #=progress-bar L=location k=insecure""").stream()
            .collect(Collectors.toUnmodifiableMap(pair -> pair.charAt(0), pair -> pair.substring(2)));

    private static final Set<String> WITH_VALUE = words("""
            abstract-unix-socket alt-svc aws-sigv4 cacert capath cert cert-type ciphers config connect-timeout
            connect-to continue-at cookie cookie-jar create-file-mode crlfile curves data data-ascii data-binary
            data-raw data-urlencode delegation dns-interface dns-ipv4-addr dns-ipv6-addr dns-servers doh-url
            dump-header ech egd-file engine etag-compare etag-save expect100-timeout form form-string ftp-account
            ftp-alternative-to-user ftp-method ftp-port ftp-ssl-ccc-mode happy-eyeballs-timeout-ms haproxy-clientip
            header hostpubmd5 hostpubsha256 hsts interface ip-tos ipfs-gateway json keepalive-cnt keepalive-time key
            key-type krb libcurl limit-rate local-port login-options mail-auth mail-from mail-rcpt max-filesize
            max-redirs max-time netrc-file noproxy oauth2-bearer output output-dir parallel-max pass pinnedpubkey
            preproxy proto proto-default proto-redir proxy proxy-cacert proxy-capath proxy-cert proxy-cert-type
            proxy-ciphers proxy-crlfile proxy-header proxy-key proxy-key-type proxy-pass proxy-pinnedpubkey
            proxy-service-name proxy-tls13-ciphers proxy-tlsauthtype proxy-tlspassword proxy-tlsuser proxy-user
            proxy1.0 pubkey quote random-file range rate referer request request-target resolve retry retry-delay
            retry-max-time sasl-authzid service-name socks4 socks4a socks5 socks5-gssapi-service socks5-hostname
            speed-limit speed-time stderr telnet-option tftp-blksize time-cond tls-max tls13-ciphers tlsauthtype
            tlspassword tlsuser trace trace-ascii trace-config unix-socket upload-file url url-query user user-agent
            variable vlan-priority write-out""");

    private static final Set<String> HARMLESS = words("""
            silent show-error verbose include fail fail-with-body no-buffer progress-bar no-progress-meter compressed
            output write-out dump-header remote-name remote-header-name path-as-is basic""");

    private CurlFlags() {}

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }

    /** Empty for a letter that is not known. */
    static String longName(char letter) {
        return SHORT.getOrDefault(letter, "");
    }

    static boolean takesValue(String name) {
        return WITH_VALUE.contains(name) || name.startsWith("expand-");
    }

    /** Whether it changes only what curl prints, or asks for what Sello does anyway. */
    static boolean isHarmless(String name) {
        return HARMLESS.contains(name);
    }
}
