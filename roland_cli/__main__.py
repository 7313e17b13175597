from roland_cli.cli.main import main

main()
