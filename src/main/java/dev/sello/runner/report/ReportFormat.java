package dev.sello.runner.report;

import java.io.IOException;
import java.io.OutputStream;

/** The forms in which a run is written. Each is streamed, and none holds a secret. */
public enum ReportFormat {
    JSON("json"),
    JUNIT("xml"),
    HTML("html");

    private final String extension;

    ReportFormat(String extension) {
        this.extension = extension;
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    /** Leaves the stream open. */
    public void write(RunLog log, OutputStream out) throws IOException {
        switch (this) {
            case JSON -> JsonReport.write(log, out);
            case JUNIT -> JunitReport.write(log, out);
            case HTML -> HtmlReport.write(log, out);
        }
    }
}
