package dev.sello.platform.bytes;

import dev.sello.platform.files.FileErrors;
import dev.sello.platform.files.OwnerOnly;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * A growing body: in memory while it is small, then in a private file. The file is unlinked as soon as it is open
 * (on Windows, when the process ends), so a crash leaves nothing behind. Interrupting a reader would close it.
 */
public final class Spool extends OutputStream implements Bytes {
    public static final int MEMORY_LIMIT = 256 * 1024;

    private final Path folder;
    private byte[] memory = new byte[0];
    private @Nullable FileChannel file;
    private volatile long size;
    private boolean closed;

    public Spool(Path folder) {
        this.folder = folder;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        requireOpen();
        if (file == null && size + length <= MEMORY_LIMIT) {
            if (size + length > memory.length) {
                memory = Arrays.copyOf(memory, (int) Math.min(MEMORY_LIMIT, Math.max(size * 2, size + length)));
            }
            System.arraycopy(bytes, offset, memory, (int) size, length);
        } else {
            try {
                append(file == null ? moveToDisk() : file, ByteBuffer.wrap(bytes, offset, length));
            } catch (IOException e) {
                throw FileErrors.writing(folder, e);
            }
        }
        size = size + length;
    }

    private FileChannel moveToDisk() throws IOException {
        Path path = Files.createTempFile(OwnerOnly.createFolder(folder), "spool", "", OwnerOnly.file());
        FileChannel opened = FileChannel.open(
                path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        file = opened;
        append(opened, ByteBuffer.wrap(memory, 0, (int) size));
        memory = new byte[0];
        return opened;
    }

    private static void append(FileChannel channel, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int read(long position, byte[] into, int offset, int length) {
        int count;
        FileChannel channel;
        synchronized (this) {
            requireOpen();
            count = (int) Math.max(0, Math.min(length, size - position));
            channel = file;
            if (channel == null) {
                System.arraycopy(memory, (int) Math.min(position, size), into, offset, count);
                return count;
            }
        }
        ByteBuffer buffer = ByteBuffer.wrap(into, offset, count);
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, position + buffer.position() - offset) < 0) {
                    throw new EOFException("the temporary file was cut short");
                }
            }
        } catch (ClosedChannelException e) {
            throw new CancellationException();
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
        return count;
    }

    private void requireOpen() {
        if (closed) {
            throw new CancellationException();
        }
    }

    /** Discards the content. Work that still uses it ends with a {@link CancellationException}. */
    @Override
    public synchronized void close() {
        closed = true;
        memory = new byte[0];
        if (file != null) {
            try {
                file.close();
            } catch (IOException e) {
                throw FileErrors.writing(folder, e);
            }
        }
    }
}
