# Usage: awk -v formulas=N -f theory.awk
# A random theory in TPTP, over half as many predicates as it has formulas. A tenth of them are listed to be forgotten.
function draw(bound) {
  state = (state * 48271) % 2147483647
  return state % bound
}
function unary(term) { return "p" draw(classes) "(" term ")" }
function binary(from, to) { return "r" draw(relations) "(" from "," to ")" }
function use(text, rest) {
  for (rest = text; match(rest, /[pr][0-9]+/); rest = substr(rest, RSTART + RLENGTH)) used[substr(rest, RSTART, RLENGTH)] = 1
  return text
}
function formula(shape) {
  if (shape < 3) return "! [X] : (" unary("X") " => " unary("X") ")"
  if (shape == 3) return "! [X] : ((" unary("X") " & " unary("X") ") => " unary("f(X)") ")"
  if (shape == 4) return "! [X] : (" unary("X") " => (" unary("X") " | " unary("X") "))"
  if (shape == 5) return "! [X] : (" unary("X") " => ? [Y] : (" binary("X", "Y") " & " unary("Y") "))"
  if (shape == 6) return "! [X,Y] : ((" unary("X") " & " binary("X", "Y") ") => " unary("Y") ")"
  if (shape == 7) return "! [X,Y,Z] : ((" binary("X", "Y") " & " binary("Y", "Z") ") => " binary("X", "Z") ")"
  if (shape == 8) return "! [X] : (" unary("X") " <=> (" unary("X") " & ? [Y] : " binary("X", "Y") "))"
  return unary("c" draw(formulas))
}
BEGIN {
  state = 1
  classes = int(formulas * 0.4)
  relations = int(formulas * 0.1)
  for (at = 1; at <= formulas; ++at) printf "fof(a%d, axiom, %s).\n", at, use(formula(draw(10)))
  for (at = 0; at < classes; at += 10) if (("p" at) in used) print "% elide: forget p" at
  for (at = 0; at < relations; at += 10) if (("r" at) in used) print "% elide: forget r" at
}
