package dev.sello.content.page;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.sello.platform.bytes.Bytes;
import java.util.Arrays;
import java.util.HexFormat;

/** Bytes as the text of a hex dump, made line by line as it is read. */
public record HexDump(Bytes source) implements Bytes {
    private static final int PER_LINE = 16;
    private static final int TEXT_COLUMN = 10 + PER_LINE * 3 + 1;
    private static final int WIDTH = TEXT_COLUMN + PER_LINE + 1;
    private static final HexFormat HEX = HexFormat.of();

    @Override
    public long size() {
        return (source.size() + PER_LINE - 1) / PER_LINE * WIDTH;
    }

    @Override
    public int read(long position, byte[] into, int offset, int length) {
        long firstLine = position / WIDTH;
        int skipped = (int) (position % WIDTH);
        byte[] data = source.slice(firstLine * PER_LINE, ((skipped + length) / WIDTH + 1) * PER_LINE);
        byte[] text = new byte[(data.length + PER_LINE - 1) / PER_LINE * WIDTH];
        Arrays.fill(text, (byte) ' ');
        for (int i = 0; i < data.length; i++) {
            int line = i / PER_LINE * WIDTH;
            int column = i % PER_LINE;
            if (column == 0) {
                System.arraycopy(
                        HEX.toHexDigits((int) (firstLine * PER_LINE + i)).getBytes(US_ASCII), 0, text, line, 8);
                text[line + WIDTH - 1] = '\n';
            }
            text[line + 10 + column * 3] = (byte) HEX.toHighHexDigit(data[i]);
            text[line + 11 + column * 3] = (byte) HEX.toLowHexDigit(data[i]);
            text[line + TEXT_COLUMN + column] = data[i] >= ' ' && data[i] <= '~' ? data[i] : (byte) '.';
        }
        return Bytes.of(text).read(skipped, into, offset, length);
    }
}
