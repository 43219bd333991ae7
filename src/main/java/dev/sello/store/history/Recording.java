package dev.sello.store.history;

/** One send, without its secrets, ready to be stored. */
public record Recording(Entry entry, Entry.Detail detail) {}
