package dev.sello.secrets.registry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.problem.Failure;
import dev.sello.testing.FixedPassword;
import dev.sello.testing.Sandbox;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** The manager in a real process, under concurrent writers and a kill. */
class ManagerIT extends Sandbox {
    private static final int CLIENTS = 8;
    private static final int WRITES = 40;

    @Test
    void noAcknowledgedWriteIsLost() throws Exception {
        write("pw", "master");
        sello("secrets", "init", "--password-file", "pw").succeeded();
        Process manager = start(SELLO, "secrets", "serve", "--password-file", "pw");
        Set<String> acknowledged = ConcurrentHashMap.newKeySet();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            assertThat(manager.inputReader().readLine()).startsWith("Serving on");
            for (int client = 0; client < CLIENTS; client++) {
                String prefix = "C" + client + "_";
                clients.execute(() -> writeAll(prefix, acknowledged));
            }
            eventually(() -> assertThat(acknowledged).hasSizeGreaterThan(60));
        } finally {
            manager.destroyForcibly().waitFor();
            clients.shutdown();
        }
        assertThat(clients.awaitTermination(100, TimeUnit.SECONDS)).isTrue();
        // Writes that reach the dying manager fail; after it, the clients take turns at the lock.
        assertThat(acknowledged)
                .filteredOn(name -> name.endsWith("_" + (WRITES - 1)))
                .hasSize(CLIENTS);
        Registry registry = new Registry(folders(), new FixedPassword("master"));
        assertThat(acknowledged).allMatch(name -> registry.value(name).equals("value-" + name));
        Process again = start(SELLO, "secrets", "serve");
        try {
            assertThat(again.inputReader().readLine()).contains("locked");
        } finally {
            again.destroy();
            again.waitFor();
        }
    }

    private void writeAll(String prefix, Set<String> acknowledged) {
        Registry registry = new Registry(folders(), new FixedPassword("master"));
        for (int i = 0; i < WRITES; i++) {
            try {
                registry.set(prefix + i, "value-" + prefix + i, null, null, null);
                acknowledged.add(prefix + i);
            } catch (Failure unacknowledged) {
                // It may or may not have been stored.
            }
        }
    }
}
