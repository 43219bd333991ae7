package dev.sello.http;

import dev.sello.http.body.ResponseBody;
import java.io.IOException;

/** Takes a response as it arrives, on the sending thread. */
@FunctionalInterface
public interface Receiver {
    /** Reads the decoded body. A body that is cut short just ends; the response then says why. */
    void receive(Head head, ResponseBody body) throws IOException;
}
