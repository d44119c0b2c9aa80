package dev.vitrine.server;

import dev.vitrine.server.access.Credentials;
import dev.vitrine.server.access.Origins;
import dev.vitrine.server.transport.HttpLimits;

/**
 * How the server meets the network.
 *
 * @param isBehindProxy whether any Host is taken, and X-Forwarded headers from private addresses are believed
 * @param hasPublicMetrics whether metrics need no key
 */
public record ServerSettings(
        Address address,
        Credentials credentials,
        Origins origins,
        HttpLimits limits,
        boolean isBehindProxy,
        boolean hasPublicMetrics) {}
