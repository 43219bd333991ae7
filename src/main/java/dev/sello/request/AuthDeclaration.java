package dev.sello.request;

import java.util.List;

/** What an auth kind declares. Its file keys, expansion, masking, history and form all follow from this. */
public interface AuthDeclaration {
    /** The root table that it is written in. */
    String table();

    /** The table's {@code type}; empty for a kind that has a table to itself. */
    String type();

    String title();

    List<AuthField> fields();
}
