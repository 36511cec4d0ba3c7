format: 1
topic: plane_mobility
problems:
  - id: plane-formula
    kind: choice
    title: The plane formula
    level: 1
    text: >-
      A plane mechanism has N links, the frame included, and j simple hinges, with no other pairs. Which
      expression gives its mobility?
    options:
      - text: 3(N − 1) − 2j
        right: true
        why: Each of the N − 1 moving links has three freedoms, and each hinge removes two.
      - text: 3N − 2j
        why: This lets the frame move too, and so gives three too many.
      - text: 3(N − 1) − j
        why: A hinge removes two freedoms, not one.
      - text: 2(N − 1) − 2j
        why: >-
          A link in a plane has three freedoms: two shifts and a turn.

  - id: free-body-in-a-plane
    kind: choice
    title: A free link in a plane
    level: 1
    text: Which coordinates fix the position of a free link that moves in the plane xy?
    options:
      - text: x and y of one point, and an angle
        right: true
        why: Two shifts and one turn make three freedoms.
      - text: x, y and z of one point
        why: In plane motion z does not change, and the link could still turn about the point.
      - text: x and y of its centre of mass, and no more
        why: The link could still turn about that point.
      - text: Its angles to the x axis and the y axis
        why: One of these follows from the other, and neither says where the link is.

  - id: four-links-on-a-pin
    kind: choice
    title: A quaternary joint
    level: 1
    text: Four links turn on one pin. How many revolute pairs does the joint count as?
    options:
      - text: Three
        right: true
        why: Think of the pin as part of one link. Each of the other three forms a pair with it.
      - text: One
        why: A pair joins just two links.
      - text: Four
        why: The first link holds the pin and forms no pair with itself.
      - text: Six
        why: >-
          That counts every two links, but once two links each turn on a third, their own joint adds nothing.

  - id: k-links-on-a-pin
    kind: choice
    title: Any multiple joint
    level: 2
    text: A single pin joins k links. To how many simple joints is it equivalent, whatever the value of k?
    options:
      - text: k − 1
        right: true
        why: One link carries the pin, and each of the others makes one pair with it.
      - text: k
        why: >-
          Try k = 2: an ordinary hinge is one pair, not two.
      - text: 2(k − 1)
        why: That is the number of constraints in the plane, two for each pair.
      - text: k(k − 1)/2
        why: That counts every two links, and so repeats constraints when k is 3 or more.

  - id: mobility-of-a-structure
    kind: choice
    title: A determinate structure
    level: 1
    text: >-
      A plane pin-jointed frame is rigid, and statics alone gives the force in each bar. With one bar as the
      fixed link, what does Chebyshev’s formula give for it?
    options:
      - text: W = 0
        right: true
        why: The constraints remove every freedom, with none to spare.
      - text: W = 1
        why: >-
          That would leave one motion: a mechanism.
      - text: W = −1
        why: That is rigid with one constraint to spare, so statics alone is not enough.
      - text: W = 3
        why: The three freedoms of the whole in the plane are already gone, since one link is fixed.

  - id: negative-result
    kind: choice
    title: A negative result
    level: 2
    text: >-
      For a plane chain with no special proportions and no loose part, Chebyshev’s formula gives W = −1. What
      is the chain?
    options:
      - text: A statically indeterminate structure
        right: true
        why: It has one constraint more than it needs to be rigid.
      - text: A statically determinate structure
        why: That has W = 0.
      - text: A mechanism whose driver turns backwards
        why: The sign of W has nothing to do with a direction of motion.
      - text: A mechanism that is short of one driver
        why: Drivers do not enter the formula, and this chain cannot move.

  - id: five-bar-drivers
    kind: choice
    title: Driving a five-bar
    level: 1
    text: >-
      Five links, one of them fixed, form a single plane loop with five hinges. How many drivers give every
      link a definite motion?
    options:
      - text: Two
        right: true
        why: W = 3·4 − 2·5 = 2, and each freedom needs a driver.
      - text: One
        why: With one crank held, the rest is still a movable four-bar.
      - text: Four
        why: There are four moving links, but the hinges tie their motions together.
      - text: Five
        why: Only two of the five hinge angles are independent.

  - id: links-and-pairs-relation
    kind: choice
    title: A rule with a narrow range
    level: 3
    text: >-
      Some books relate the number of links l of a chain to its number of pairs p by l = 2p − 4. For which of
      these plane chains of simple hinges does it hold?
    options:
      - text: The four-link chain
        right: true
        why: It has four pairs, and 2·4 − 4 = 4. It is the only closed chain of mobility 1 that fits the rule.
      - text: Watt’s six-link chain
        why: It has seven pairs, and 2·7 − 4 = 10, not 6.
      - text: The five-link loop
        why: It has five pairs, and 2·5 − 4 = 6, not 5.
      - text: The three-link loop
        why: It has three pairs, and 2·3 − 4 = 2, not 3.

  - id: klein-unequal-sides
    kind: choice
    title: Klein’s criterion
    level: 2
    text: >-
      A plane chain of ordinary proportions has l links, the frame included, and j simple hinges. It turns out
      that j > 3·l/2 − 2. What does Klein’s criterion call the chain?
    options:
      - text: Locked
        right: true
        why: It has more joints than a chain of mobility 1, so W ≤ 0.
      - text: Constrained
        why: That is the case of equality, where W = 1.
      - text: Unconstrained
        why: That is the case of too few joints, j < 3·l/2 − 2.
      - text: Open
        why: The criterion judges mobility. It does not say whether a chain is open.

  - id: class-four-in-the-plane
    kind: choice
    title: What p₄ counts
    level: 2
    text: Which of these count in p₄ in the formula W = 3n − 2p₅ − p₄?
    multiple: true
    options:
      - text: The mesh of two spur gears
        right: true
        why: >-
          The teeth roll and slide: two freedoms, one constraint.
      - text: A cam that touches a flat follower
        right: true
        why: The profiles can both roll and slide on each other.
      - text: A round pin that can turn and slide in a slot
        right: true
        why: It is held only across the slot, so it has two freedoms.
      - text: A wheel that rolls on a rail and cannot slip
        why: With no slip it has one freedom, and counts in p₅.
      - text: A block that slides in a straight guide
        why: It has one freedom, and counts in p₅.

  - id: counting-a-cylinder
    kind: choice
    title: A hydraulic cylinder
    level: 2
    text: >-
      A hydraulic cylinder is pinned between two links of a plane mechanism, and is free to extend. What does
      it add to the counts?
    options:
      - text: Two links and three class V pairs
        right: true
        why: >-
          Barrel and rod are links, with a slide between them and a pin at each end: 3·2 − 2·3 = 0.
      - text: One link and two class V pairs
        why: That is a bar of fixed length, or a cylinder with its valves shut.
      - text: Two links and two class V pairs
        why: This leaves out the slide between the barrel and the rod.
      - text: Three links and four class V pairs
        why: The cylinder has only two rigid bodies, the barrel and the rod.

  - id: adding-a-spring
    kind: choice
    title: Adding a spring
    level: 2
    text: A coil spring is hooked between the frame and the rocker of a four-bar. What is the mobility now?
    options:
      - text: Still 1
        right: true
        why: A spring changes its length as needed, so it adds a force and no constraint.
      - text: Down to 0
        why: A rigid bar there would lock the rocker. A spring does not.
      - text: Up to 2
        why: The spring’s length follows from the rocker’s angle, so it is no new freedom.
      - text: Down to −1
        why: That counts two new hinges with nothing between them.

  - id: adding-a-bar
    kind: choice
    title: Adding a bar
    level: 2
    text: >-
      A new bar is hinged at its ends to two different links of a plane mechanism. How does the formula’s
      mobility change?
    options:
      - text: It falls by 1
        right: true
        why: The bar brings three freedoms, and its two hinges remove four.
      - text: It falls by 4
        why: This counts the hinges and forgets the bar’s own three freedoms.
      - text: It rises by 1
        why: That is so for a bar hinged at one end only.
      - text: It stays the same
        why: That is so for a dyad, with two links and three pairs.
