from lastro._cli import main

main()
