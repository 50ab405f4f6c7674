from steelsieve.cli import main

raise SystemExit(main())
