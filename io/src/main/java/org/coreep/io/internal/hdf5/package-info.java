/**
 * The part of the HDF5 File Format Specification that MATLAB 7.3 files use. The Java library for
 * it, jHDF, inflates without a bound and makes SLF4J print on standard error.
 */
@NullMarked
package org.coreep.io.internal.hdf5;

import org.jspecify.annotations.NullMarked;
