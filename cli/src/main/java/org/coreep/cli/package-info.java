/**
 * The {@code coreep} command. Its flags, exit codes and JSON keys are the API; its classes are not.
 */
@NullMarked
package org.coreep.cli;

import org.jspecify.annotations.NullMarked;
