package dev.sello.files;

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
}
