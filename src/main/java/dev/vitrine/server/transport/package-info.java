/** The ways to reach {@code /graphql}: GET, POST, server-sent events and WebSocket, with the limits on each. */
@NullMarked
package dev.vitrine.server.transport;

import org.jspecify.annotations.NullMarked;
