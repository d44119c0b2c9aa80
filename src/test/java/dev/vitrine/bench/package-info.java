/** The benchmark and the soak test: commands that run the packaged jar. See docs/benchmark.md. */
package dev.vitrine.bench;
