from ratefiling.cli import main

main()
