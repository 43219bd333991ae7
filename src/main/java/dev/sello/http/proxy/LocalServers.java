package dev.sello.http.proxy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The servers inside this process, which no proxy could reach. */
public final class LocalServers {
    private final Set<String> addresses = ConcurrentHashMap.newKeySet();

    public void add(String hostAndPort) {
        addresses.add(hostAndPort);
    }

    /** In the form of {@code no_proxy}. */
    public String asExclusions() {
        return String.join(",", addresses);
    }
}
