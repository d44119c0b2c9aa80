/** Puts the API on HTTP: Spring's wiring, the pages, health and metrics. It decides no rule of the API. */
@NullMarked
package dev.vitrine.server;

import org.jspecify.annotations.NullMarked;
