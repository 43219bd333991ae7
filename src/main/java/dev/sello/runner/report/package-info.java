/** What a run came to, kept outside memory, and written as JSON, JUnit XML or a web page. */
@NullMarked
package dev.sello.runner.report;

import org.jspecify.annotations.NullMarked;
