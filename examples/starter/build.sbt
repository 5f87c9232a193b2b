resolvers += Resolver.mavenLocal
libraryDependencies += "org.coreep" % "coreep-engine" % "0.1.0-SNAPSHOT"

// Keeps the native library out of the JVM of sbt, which outlives each run.
fork := true
outputStrategy := Some(StdoutOutput)
