/**
 * What every engine must do, as tests that {@link dev.vitrine.engine.contract.EngineContract} runs on one. The random
 * ones are seeded: {@code -Dcontract.seed=N} replays a failure, and {@code -Dcontract.times=N} tries N times as many.
 */
package dev.vitrine.engine.contract;
