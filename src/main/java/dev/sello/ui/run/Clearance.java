package dev.sello.ui.run;

import dev.sello.send.context.SendSettings;
import dev.sello.ui.scripts.ScriptTrust;

/** What the window lets a run start with, once its questions are answered. */
public record Clearance(SendSettings options, ScriptTrust trust, boolean hasUnsavedEdits) {}
