package dev.sello.runner.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.checks.CheckResult;
import dev.sello.send.SentFirst;
import dev.sello.store.history.Entry;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The bytes of a {@link RunLog}. They never outlive the process, so they have no version. */
final class RowCodec {
    private RowCodec() {}

    static void write(DataOutputStream out, RunRow row) throws IOException {
        texts(out, row.method(), row.url());
        out.writeInt(row.status());
        out.writeLong(row.time().toNanos());
        out.writeBoolean(row.skipped());
        out.writeBoolean(row.error() != null);
        if (row.error() != null) {
            texts(out, row.error());
        }
        out.writeInt(row.checks().size());
        for (CheckResult check : row.checks()) {
            texts(out, check.subject());
            out.writeBoolean(check.passed());
            texts(out, check.expected(), check.actual(), check.difference());
        }
        out.writeInt(row.sentFirst().size());
        for (SentFirst first : row.sentFirst()) {
            texts(out, first.name(), first.method(), first.url());
            out.writeInt(first.status());
            out.writeLong(first.time().toNanos());
            out.writeBoolean(first.passed());
        }
        out.writeInt(row.iteration());
        out.writeInt(row.tries());
        out.writeInt(row.graphQlErrors());
    }

    static RunRow row(DataInputStream in, Path file) throws IOException {
        return new RunRow(
                file,
                text(in),
                text(in),
                in.readInt(),
                Duration.ofNanos(in.readLong()),
                in.readBoolean(),
                in.readBoolean() ? text(in) : null,
                checks(in),
                sentFirst(in),
                in.readInt(),
                in.readInt(),
                in.readInt());
    }

    static void write(DataOutputStream out, Entry.Detail exchange) throws IOException {
        texts(out, exchange.request(), exchange.sent(), exchange.head(), exchange.contentType(), exchange.body());
    }

    static Entry.Detail exchange(DataInputStream in) throws IOException {
        return new Entry.Detail(text(in), text(in), text(in), text(in), text(in));
    }

    private static List<CheckResult> checks(DataInputStream in) throws IOException {
        List<CheckResult> checks = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            checks.add(new CheckResult(text(in), in.readBoolean(), text(in), text(in), text(in)));
        }
        return checks;
    }

    private static List<SentFirst> sentFirst(DataInputStream in) throws IOException {
        List<SentFirst> requests = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            requests.add(new SentFirst(
                    text(in),
                    null,
                    text(in),
                    text(in),
                    in.readInt(),
                    Duration.ofNanos(in.readLong()),
                    in.readBoolean(),
                    null));
        }
        return requests;
    }

    private static void texts(DataOutputStream out, String... texts) throws IOException {
        for (String text : texts) {
            byte[] bytes = text.getBytes(UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static String text(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), UTF_8);
    }
}
