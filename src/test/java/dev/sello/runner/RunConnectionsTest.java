package dev.sello.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.Sandbox;
import org.junit.jupiter.api.Test;

class RunConnectionsTest extends Sandbox {
    @Test
    void aRunOpensOneConnection() {
        server.keepingAlive();
        request("a", "GET", "/a");
        request("b", "GET", "/b");
        request("c", "POST", "/c");
        sello("run", project.toString()).succeeded();
        assertThat(server.all()).hasSize(3);
        assertThat(server.connections()).isOne();
    }
}
