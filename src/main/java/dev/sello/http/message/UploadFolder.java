package dev.sello.http.message;

import java.nio.file.Path;

/** The folder that a request's paths count from, and the one that they must stay inside. */
public record UploadFolder(Path base, Path boundary) {}
