package dev.sello.transfer.batch;

import java.io.IOException;

/** A file that is written as it is, beside the requests. */
@FunctionalInterface
public interface Attachment {
    byte[] bytes() throws IOException;
}
