package dev.sello.script;

/**
 * What a script printed, with its secrets masked.
 *
 * @param level log, info, warn, error or debug
 */
public record ConsoleLine(String level, String text) {}
