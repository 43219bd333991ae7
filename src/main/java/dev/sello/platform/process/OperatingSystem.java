package dev.sello.platform.process;

import java.util.Map;
import java.util.TreeMap;

/** The platform, for the few things that differ. Every other Unix counts as Linux. */
public enum OperatingSystem {
    LINUX,
    MAC,
    WINDOWS;

    public static OperatingSystem current() {
        String name = System.getProperty("os.name", "");
        if (name.startsWith("Mac")) {
            return MAC;
        }
        return name.startsWith("Windows") ? WINDOWS : LINUX;
    }

    /** The process's variables as this system looks them up: Windows ignores the case of a name. */
    public Map<String, String> variables(Map<String, String> process) {
        if (this != WINDOWS) {
            return process;
        }
        Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        anyCase.putAll(process);
        return anyCase;
    }

    /** Whether Windows takes a file of this name, with any extension, for a device. */
    public static boolean isDeviceName(String name) {
        return name.matches("(?is)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9¹²³]) *(\\..*)?");
    }
}
