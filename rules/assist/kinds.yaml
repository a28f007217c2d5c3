# What the web page offers under "What kind of joint?". It judges no joint.
# The first method of a kind is the usual one. A company's pack is offered under each kind whose pack it extends.
# A blank form asks for the fields under `first` before any other, since they give many of the rest.
kinds:
  - title: Standard pipe flange
    description: An ASME B16.5 or EN 1092-1 flange with a gasket, known by its size and rating.
    first: [flange.standard]
    methods:
      - {pack: asme-pcc1, when: "For the rating, the gasket's stress and the bolt-up torque."}

  - title: Vessel or exchanger flange
    description: A flange or flat cover that is calculated from its own dimensions.
    methods:
      - {pack: asme-viii-app2, when: To the ASME code.}
      - {pack: en13445-flange, when: To the European code.}

  - title: Machine joint
    description: Preloaded bolts through metal parts, with a nut or in a tapped hole.
    methods:
      - {pack: machine-joint, when: "By the handbook's method, from few inputs."}
      - {pack: vdi2230, when: "For a highly stressed joint, or one that is loaded off its axis."}
      - {pack: preload-design, when: For a quick check of a stated torque against the working load.}

  - title: Cover with a flat gasket
    description: A cylinder head, housing or lid that must stay tight under a stated torque.
    methods:
      - {pack: gasket-sealing, when: For the gasket's stress and the bolts that give it.}

  - title: Bolt without preload
    description: A tie rod, hook shank, turnbuckle or fitted bolt that carries its load directly.
    methods:
      - {pack: plain-bolt, when: "For tension, fatigue, shear and bearing."}

  - title: Spaceflight fastener
    description: A preloaded bolt or screw under limit loads, judged by its margins of safety.
    methods:
      - {pack: nasa-std-5020b, when: "For strength, separation and slip to the NASA standard."}

  - title: Connection in a steel structure
    description: A splice, fin plate, end plate or bracing joint of structural steel, under design loads.
    methods:
      - {pack: en1993-1-8, when: "To the Eurocode of 2005, with or without preload."}

  - title: Bolt in hoisting gear
    description: A bolt of a sheave or drum, where tightening must leave a wide margin.
    methods:
      - {pack: torque-limits, when: For the wrench torque against the bolt's limit.}
