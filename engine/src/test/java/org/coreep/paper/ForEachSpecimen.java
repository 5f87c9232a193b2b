package org.coreep.paper;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A property that must hold for each of {@link Specimen#all}. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@MethodSource("org.coreep.paper.Specimen#all")
@interface ForEachSpecimen {}
