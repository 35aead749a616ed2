# Usage: awk -v shape=NAME -v size=N -f shapes.awk
# Writes an ontology of a shape that makes a careless program quadratic, or a terminology drawn at random.
function draw(bound) {
  state = (state * 48271) % 2147483647
  return state % bound
}
function earlier(class) { return ":C" draw(class) }
function restriction(kind, class, role) {
  role = draw(4)
  return "Object" kind "ValuesFrom(:r" role " " earlier(class) ")"
}
function terminology(has_booleans, class, kind, parent) {
  state = 1
  print "TransitiveObjectProperty(:r0)\nSubObjectPropertyOf(:r1 :r0)"
  for (class = 1; class < size; ++class) {
    parent = earlier(class)
    kind = draw(10)
    if (kind < 2) print "EquivalentClasses(:C" class " ObjectIntersectionOf(" parent " " restriction("Some", class) "))"
    else print "SubClassOf(:C" class " " parent ")"
    if (kind >= 6) print "SubClassOf(:C" class " " restriction("Some", class) ")"
    if (has_booleans && kind == 5) print "SubClassOf(:C" class " " restriction("All", class) ")"
    if (has_booleans && kind == 4) print "SubClassOf(:C" class " ObjectUnionOf(:D" class " " earlier(class) "))"
  }
}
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
  } else if (shape == "el" || shape == "alc") {
    terminology(shape == "alc")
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
