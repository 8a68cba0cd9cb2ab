// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Link} from "contracts/access/core/Links.sol";
import {Outcome} from "contracts/trust/TrustTypes.sol";

/// @notice The proofs of the books are for a connection with no fees, which never gets here.
library Fees {
    function deduct(Link memory, Outcome memory, bool) internal pure returns (uint256) {
        return 0;
    }
}
