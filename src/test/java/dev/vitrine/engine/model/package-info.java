/**
 * The rules of the API as plain loops over a list of records: slow, obvious, and sharing no code with the query
 * builder or an engine. Only the reading of text (tokens, patterns and the plan of a text query) is the product's own.
 */
package dev.vitrine.engine.model;
