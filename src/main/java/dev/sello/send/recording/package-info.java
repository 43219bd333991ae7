/** Takes the secrets out of a send, for the history. */
@NullMarked
package dev.sello.send.recording;

import org.jspecify.annotations.NullMarked;
