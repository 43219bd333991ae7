package dev.sello.ui.window;

import dev.sello.send.context.RequestContext;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.document.Document;
import dev.sello.ui.run.RunTab;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** What a tab of the window holds. */
sealed interface OpenTab {
    Lifetime lifetime();

    ObservableValue<String> title();

    ObservableValue<RequestContext> context();

    default Optional<Document> request() {
        return this instanceof OfDocument tab ? Optional.of(tab.document()) : Optional.empty();
    }

    default Optional<RunTab> folderRun() {
        return this instanceof OfRun tab ? Optional.of(tab.run()) : Optional.empty();
    }

    record OfDocument(Document document) implements OpenTab {
        @Override
        public Lifetime lifetime() {
            return document.lifetime();
        }

        @Override
        public ObservableValue<RequestContext> context() {
            return document.form().context();
        }

        @Override
        public ObservableValue<String> title() {
            return document.fileProperty().map(file -> document.title());
        }
        // The first call of a record's own equals takes a frame's time, and this one would come before the first frame.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof OfDocument tab && tab.document.equals(document);
        }

        @Override
        public int hashCode() {
            return document.hashCode();
        }
    }

    /** The session does not keep it. */
    record OfRun(RunTab run) implements OpenTab {
        @Override
        public Lifetime lifetime() {
            return run.lifetime();
        }

        @Override
        public ObservableValue<RequestContext> context() {
            return run.context();
        }

        @Override
        public ObservableValue<String> title() {
            return new SimpleStringProperty(run.title());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof OfRun tab && tab.run.equals(run);
        }

        @Override
        public int hashCode() {
            return run.hashCode();
        }
    }
}
