package dev.sello.app;

import dev.sello.auth.oauth.Tokens;
import dev.sello.http.proxy.LocalServers;
import dev.sello.http.tls.TlsContexts;
import dev.sello.openapi.Contracts;
import dev.sello.platform.bytes.Spools;
import dev.sello.platform.files.DataFolders;
import dev.sello.script.sandbox.ScriptEngine;
import dev.sello.secrets.envcrypt.KeyFile;
import dev.sello.secrets.envcrypt.Keyring;
import dev.sello.secrets.password.Passwords;
import dev.sello.secrets.registry.Registry;
import dev.sello.send.Exchanges;
import dev.sello.send.Sender;
import dev.sello.send.context.ContextLoader;
import java.util.Map;

/** The parts that live as long as the process. They are built here and nowhere else, and none does any work until used. */
public record Parts(
        Keyring keyring,
        Registry registry,
        Tokens tokens,
        Spools spools,
        LocalServers localServers,
        ContextLoader contexts,
        Sender sender,
        ScriptEngine scripts) {
    public static Parts build(DataFolders folders, Map<String, String> process, Passwords passwords) {
        Keyring keyring = new Keyring(KeyFile.standard(folders), passwords);
        Registry registry = new Registry(folders, passwords);
        Tokens tokens = new Tokens(process);
        Spools spools = new Spools(folders.cache());
        LocalServers localServers = new LocalServers();
        ContextLoader contexts = new ContextLoader(folders, process, keyring, registry);
        Exchanges exchanges = new Exchanges(folders, process, new TlsContexts(passwords, process), localServers);
        ScriptEngine scripts = new ScriptEngine(folders.cache());
        return new Parts(
                keyring,
                registry,
                tokens,
                spools,
                localServers,
                contexts,
                new Sender(contexts, exchanges, tokens, spools, scripts, new Contracts()),
                scripts);
    }
}
