package dev.sello.platform.bytes;

import java.io.InputStream;

/** Bytes that can be read at any position from any thread. They may still be growing. */
public interface Bytes {
    long size();

    /** Reads up to {@code length} bytes and returns how many there were. */
    int read(long position, byte[] into, int offset, int length);

    default byte[] slice(long position, int length) {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(length, size() - position))];
        read(position, bytes, 0, bytes.length);
        return bytes;
    }

    default InputStream stream() {
        return new BulkInputStream() {
            private long position;

            @Override
            protected int readSome(byte[] into, int offset, int length) {
                int count = Bytes.this.read(position, into, offset, length);
                position += count;
                return count == 0 ? -1 : count;
            }
        };
    }

    static Bytes of(byte[] bytes) {
        return new Bytes() {
            @Override
            public long size() {
                return bytes.length;
            }

            @Override
            public int read(long position, byte[] into, int offset, int length) {
                int count = (int) Math.max(0, Math.min(length, bytes.length - position));
                System.arraycopy(bytes, (int) Math.min(position, bytes.length), into, offset, count);
                return count;
            }
        };
    }
}
