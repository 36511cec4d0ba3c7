format: 1
topics:
  links_and_pairs:
    title: Links and pairs
    note:
      - >-
        A link is a body, or several parts fastened together, that moves as one. The fixed link is the frame,
        and we number it 0. A taut belt or a trapped liquid can serve as a link. A spring cannot: it applies a
        force and fixes no distance.
      - >-
        A kinematic pair is two links in contact, with some relative motion left. A free body has six
        freedoms. A pair takes S of them away and leaves H = 6 − S, and its class is S, the number of
        constraints. Some books number pairs by their freedoms instead, so check which is meant.
      - >-
        Class V, one freedom: revolute, prismatic, screw. Class IV, two: cylindrical, universal (a sphere with
        a pin). Class III, three: spherical, planar, sphere in a slot. Class II, four: sphere in a cylinder,
        cylinder on a plane. Class I, five: sphere on a plane.
      - >-
        The links of a lower pair touch over a surface; a higher pair has only line or point contact. A pair
        is form-closed (self-closed) if its shape keeps the links in contact, and force-closed if that takes a
        spring or a weight.

  chains:
    title: Kinematic chains
    note:
      - >-
        A kinematic chain is a set of links joined by pairs. Fix one link of a movable chain and it is a
        mechanism. Put the mechanism to work and it is a machine. If nothing can move, it is a structure.
      - >-
        A link is singular, binary, ternary or quaternary as it has one, two, three or four joints. A chain is
        simple if no link has more than two, and complex otherwise. It is closed if every link has at least
        two, and open if some link has only one. Some books use “simple” for a mechanism of four links; we do
        not.
      - >-
        An open chain of class V pairs can stand in for one pair of more freedoms, if its end links have the
        same relative motion. Three hinges whose axes meet at a point act as a spherical pair; two slides and
        a hinge square to both act as a planar pair. Three slides in independent directions match no pair.

  plane_mobility:
    title: Mobility in the plane
    note:
      - >-
        Mobility W is the number of independent coordinates that fix the position of every link. A link has
        three freedoms in a plane. A class V pair (a hinge, a slide, rolling without slip) takes two away, and
        a class IV pair (a cam or gear contact) takes one. With n moving links, the formula of Chebyshev, also
        named after Grübler and Kutzbach, is:
      - W = 3n − 2p₅ − p₄
      - >-
        Count what is drawn. The frame is not in n, and a slider’s block is. A plate is one link, however many
        joints it has. A pin through k links is k − 1 pairs. Parallel guides between the same two links are
        one pair. A hydraulic cylinder is two links with a slide between them, and a spring is no link.
      - >-
        If W ≥ 1 the chain is a mechanism, and it needs W drivers. If W = 0 it is a statically determinate
        structure, and if W < 0 an indeterminate one. Special proportions can overrule this verdict: see the
        topic on redundant constraints.
      - >-
        Klein’s criterion is the same count rearranged. With l links (the frame included), j = p₅ and h = p₄,
        compare j + h/2 with 3·l/2 − 2. If the two are equal the chain is constrained (W = 1). If the left side
        is greater it is locked (W ≤ 0), and if smaller, unconstrained (W ≥ 2).

  spatial_mobility:
    title: Mobility in space, and manipulators
    note:
      - >-
        In space a link has six freedoms, and a pair of class k takes k away. With n moving links, the
        Somov–Malyshev formula is:
      - W = 6n − 5p₅ − 4p₄ − 3p₃ − 2p₂ − p₁
      - >-
        In an open chain, such as a robot arm, this comes to the sum of the freedoms of the pairs, which is a
        quick check.
      - >-
        An arm’s maneuverability m is its mobility with the gripper held still. Holding it removes one moving
        link and no pair, so m = W − 6. The arm is operable if m ≥ 1. Give the formula’s value even when it is
        negative.
      - >-
        Where the layout denies all the links the same c motions, leave those out for links and pairs alike.
        This is Dobrovolsky’s formula, summed over the classes k > c:
      - W = (6 − c)n − Σ (k − c)pₖ
      - >-
        In general c = 0. In plane and spherical mechanisms c = 3, and in a plane mechanism of slides alone c
        = 4.

  redundancy:
    title: Redundant constraints and local freedoms
    note:
      - >-
        The formulas count constraints without asking whether they are independent. True mobility is the
        number of independent finite motions that the mechanism really has, with its real dimensions.
      - redundant constraints = true mobility − formula mobility
      - >-
        A redundant constraint repeats what others already do, as a third equal crank does in a parallelogram.
        It adds stiffness and shares load, but the parts must be made accurately, and statics alone cannot
        find the forces.
      - >-
        A local freedom is a motion that disturbs nothing else, such as a roller’s spin, or that of a rod
        between two ball joints. It is part of the true mobility and needs no driver:
      - drivers needed = true mobility − local freedoms
      - >-
        A plane mechanism built in space with hinges and slides has three redundant constraints in each
        independent loop: for the four-bar, 1 − (6·3 − 5·4) = 3. Pairs with more freedoms, in the right
        places, remove them, and the mechanism is then called rational. Some books give one signed number, q =
        redundant constraints − local freedoms, in which the two can cancel. We keep them apart.

  assur_groups:
    title: Assur groups
    note:
      - >-
        Each driver with the frame is a class I mechanism. The other links split into Assur groups: chains
        that have no mobility once their outer pairs are attached, and that contain no smaller such chain.
        From 3n − 2p₅ = 0, a group has 2, 4, 6… links and 3, 6, 9… pairs. Another choice of drivers may give
        other groups.
      - >-
        Prepare the mechanism first. Weld each roller to its follower, drop links that only repeat a
        constraint, and replace each cam or gear pair by one link and two lower pairs: a hinge at each centre
        of curvature, or a slide where the profile is flat.
      - >-
        A group’s order is the number of its outer pairs. Its class is II for two links (a dyad), III for a
        larger group with no closed contour of links, and otherwise the number of pairs in its contour. A
        mechanism has the class of its highest group.
      - >-
        A dyad’s type lists its pairs with the inner one in the middle, R for revolute and P for prismatic: 1
        RRR, 2 RRP, 3 RPR, 4 PRP, 5 RPP. PPP is a wedge and no group.
      - >-
        The structural formula lists the groups in an order of attachment, as in I(0,1) → II(2,3) → II(4,5).
        Any order is right in which each group hangs on links already placed.

  four_bar:
    title: The four-bar and Grashof’s law
    note:
      - >-
        A four-bar has a frame, two side links pivoted on it, and a coupler between them. A side link that
        turns fully is a crank; one that swings is a rocker. Let s be the shortest length, l the longest, and
        p and q the other two. The chain can be assembled to move only if l < s + p + q.
      - >-
        If s + l < p + q (Grashof’s law), the shortest link turns fully relative to the others. As a side link
        it gives a crank-rocker, as the frame a double crank, and as the coupler a double rocker.
      - >-
        If s + l > p + q, no link turns fully relative to any other: a triple rocker, whichever link is fixed.
      - >-
        If s + l = p + q, the links can all fall into one line, a change point, from which the motion can go
        on in two ways. Books differ on whether this case belongs to a Grashof range, so a range is accepted
        with open or closed ends.

  inversions:
    title: Inversions
    note:
      - >-
        An inversion is the mechanism that results from fixing another link of the same chain. The links move
        relative to each other just as before; only their motion as seen from the frame changes.
      - >-
        The single slider chain has three hinges and a slide. Fix the guide for the slider-crank of an engine.
        Fix the crank for the Whitworth mechanism and the rotary engine. Fix the connecting rod for the
        oscillating cylinder and the slotted lever. Fix the block for the hand pump.
      - >-
        The double slider chain has two hinges and two slides, with both slides on one link. Fix that link for
        the elliptic trammel, either block for the Scotch yoke, and the link between the hinges for Oldham’s
        coupling.
      - A Grashof four-bar gives a crank-rocker (in two ways), a double crank and a double rocker.

  slider_mechanisms:
    title: Slider mechanisms and quick return
    note:
      - >-
        When the crank turns steadily, times are as crank angles. If the return takes an angle α, the time
        ratio is:
      - cutting time / return time = (360° − α) / α
      - >-
        With a crank r and fixed centres d apart, a slotted lever (r < d) has cos(α/2) = r/d, and the tip of a
        lever of length L has the stroke 2Lr/d. In the Whitworth mechanism (r > d) the lever turns fully, and
        cos(α/2) = d/r.
      - >-
        A slider-crank with crank R, rod L and offset e reaches its ends when crank and rod are in line. Its
        stroke is √((L + R)² − e²) − √((L − R)² − e²). The strokes take 180° + δ and 180° − δ, where δ =
        arcsin(e/(L − R)) − arcsin(e/(L + R)). With no offset, the stroke is 2R and the times are equal.
      - >-
        A point on the bar of an elliptic trammel traces an ellipse whose semi-axes are its distances from the
        two sliders’ pins. Oldham’s coupling turns parallel shafts at the same speed ω; if they are e apart,
        its tongues slide at up to ωe.

  synthesis:
    title: Structural synthesis
    note:
      - >-
        Analysis takes a mechanism apart; synthesis looks for one that meets given conditions. New mechanisms
        come from adding Assur groups, from inversion, and from listing every chain of a given size.
      - >-
        Here N counts all the links, the frame included, and every joint is a simple hinge. For mobility F,
        the number of joints is j = (3(N − 1) − F)/2, and there are j − N + 1 independent loops. So N is even
        when F is odd, and odd when F is even.
      - >-
        With n₂ binary, n₃ ternary and n₄ quaternary links and so on, N = n₂ + n₃ + n₄ + … and 2j = 2n₂ + 3n₃
        + 4n₄ + …, which give:
      - n₂ = F + 3 + n₄ + 2n₅ + …
      - >-
        Chains with a rigid part, such as a loop of three links, are left out. At F = 1 there are 1, 2, 16 and
        230 chains of 4, 6, 8 and 10 links. The two of six links are Watt’s, whose ternary links share a
        joint, and Stephenson’s, whose ternary links do not.
