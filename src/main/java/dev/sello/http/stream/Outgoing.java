package dev.sello.http.stream;

import dev.sello.http.message.Payload;

/** A message with its variables filled in, or its file found. */
public record Outgoing(String name, Payload.Piece content) {}
