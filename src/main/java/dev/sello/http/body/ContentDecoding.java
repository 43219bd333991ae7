package dev.sello.http.body;

import dev.sello.platform.bytes.BulkInputStream;
import io.airlift.compress.MalformedInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.brotli.dec.BrotliInputStream;

/** Decompresses a body as a stream. An encoding that Sello does not know is left as it came. */
public final class ContentDecoding {
    public static final String ACCEPTED = "gzip, deflate, br";

    private static final Set<String> KNOWN = Set.of("gzip", "x-gzip", "deflate", "br", "zstd");
    private static final int BUFFER = 16_384;
    private static final int MAX_LAYERS = 5;

    private ContentDecoding() {}

    public static List<String> encodings(List<String> headerValues) {
        return headerValues.isEmpty()
                ? List.of()
                : headerValues.stream()
                        .flatMap(value -> Arrays.stream(value.split(",")))
                        .map(name -> name.strip().toLowerCase(Locale.ROOT))
                        .filter(name -> !name.isEmpty() && !name.equals("identity"))
                        .toList();
    }

    /** The encoding at which decoding stops, if it does. */
    public static Optional<String> firstUnknown(List<String> headerValues) {
        List<String> encodings = encodings(headerValues);
        return encodings.isEmpty()
                ? Optional.empty()
                : IntStream.range(0, encodings.size())
                        .filter(layer ->
                                layer == MAX_LAYERS || !KNOWN.contains(encodings.get(encodings.size() - 1 - layer)))
                        .mapToObj(layer -> encodings.get(encodings.size() - 1 - layer))
                        .findFirst();
    }

    static InputStream decode(InputStream wire, List<String> encodings) throws IOException {
        InputStream stream = wire;
        for (int i = encodings.size() - 1; i >= Math.max(0, encodings.size() - MAX_LAYERS); i--) {
            Lookahead source = new Lookahead(stream);
            byte[] start = source.readNBytes(2);
            source.unread(start);
            if (start.length == 0) {
                return source; // HEAD, 204 and 304 name an encoding and have no body
            }
            switch (encodings.get(i)) {
                case "gzip", "x-gzip" -> stream = new GZIPInputStream(source, BUFFER);
                case "deflate" -> stream = new InflaterInputStream(source, new Inflater(!isZlib(start)), BUFFER);
                case "br" -> stream = Brotli.open(source);
                case "zstd" -> stream = Zstd.open(source);
                default -> {
                    return source;
                }
            }
        }
        return stream;
    }

    /** Servers send "deflate" both with the zlib wrapper and without. */
    private static boolean isZlib(byte[] start) {
        return start.length == 2 && (start[0] & 0x0f) == 8 && ((start[0] & 0xff) << 8 | (start[1] & 0xff)) % 31 == 0;
    }

    /** Apart, so that the library loads only for a brotli body. */
    private static final class Brotli {
        static InputStream open(InputStream source) throws IOException {
            return new BrotliInputStream(source);
        }
    }

    private static final class Zstd {
        static InputStream open(InputStream source) {
            InputStream decoder = new ZstdInputStream(source);
            return new BulkInputStream() {
                @Override
                protected int readSome(byte[] into, int offset, int length) throws IOException {
                    try {
                        return decoder.read(into, offset, length);
                    } catch (MalformedInputException
                            | IllegalStateException
                            | IllegalArgumentException
                            | IndexOutOfBoundsException
                            | ArithmeticException corrupt) {
                        throw new IOException(corrupt);
                    }
                }
            };
        }
    }

    private static final class Lookahead extends PushbackInputStream {
        Lookahead(InputStream in) {
            super(in, 2);
        }

        /** GZIPInputStream drops further members unless more seems to be available. */
        @Override
        public int available() {
            return 1;
        }
    }
}
