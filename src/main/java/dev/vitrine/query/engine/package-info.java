/**
 * The boundary between the query builder and an engine: what an engine is asked, how it is fed, and the encodings that
 * engines share. Nothing here knows a rule of the API.
 */
@NullMarked
package dev.vitrine.query.engine;

import org.jspecify.annotations.NullMarked;
