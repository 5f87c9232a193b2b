/** A batch service with a memory budget. */
module org.coreep.examples.service {
  requires org.coreep.io;
}
