from elastolife.cli import main

main()
