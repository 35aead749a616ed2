# Usage: awk -v shape=NAME -v size=N -f shapes.awk
# Writes an ontology of a shape that makes a careless program quadratic.
BEGIN {
  print "Prefix(:=<http://example.org/shape#>)\nOntology("
  if (shape == "chain") {
    for (i = 0; i < size; ++i) print "SubClassOf(:C" i " :C" i + 1 ")"
  } else if (shape == "children") {
    print "SubClassOf(:Parent :Root)"
    for (i = 0; i < size; ++i) print "SubClassOf(:C" i " :Parent)"
  } else if (shape == "disjointness") {
    printf "DisjointClasses("
    for (i = 0; i < size; ++i) printf " :C%d", i
    print ")"
    for (i = 0; i < size; ++i) print "SubClassOf(:D" i " :C" i ")"
  } else if (shape == "abox") {
    for (i = 0; i < 100; ++i) {
      print "SubClassOf(:C" i " :P" i % 10 ")"
      print "SubClassOf(:C" i " ObjectSomeValuesFrom(:s :Q" i % 7 "))"
    }
    print "DisjointClasses(:P0 :P1)"
    for (i = 0; i < size / 2; ++i) {
      print "ClassAssertion(:C" i % 100 " :a" i ")"
      print "ObjectPropertyAssertion(:r :a" i " :a" (i * 7 + 1) % (size / 2) ")"
    }
  }
  print ")"
}
