// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC165} from "@openzeppelin/contracts/utils/introspection/ERC165.sol";

import {Fee, IFeeModule, IGateModule} from "../../contracts/modules/IModule.sol";

/// Closes sales at a set time, and adds 10% on the last day.
contract BoxOffice is IGateModule, IFeeModule, ERC165 {
    address private immutable RECIPIENT = msg.sender;
    uint256 private immutable CLOSES_AT;

    constructor(uint256 closesAt) {
        CLOSES_AT = closesAt;
    }

    function allows(address, uint256, address) external view returns (bool) {
        return block.timestamp < CLOSES_AT;
    }

    function fees(address, uint256) external view returns (Fee[] memory list) {
        if (block.timestamp + 1 days < CLOSES_AT) return list;
        list = new Fee[](1);
        list[0] = Fee({recipient: RECIPIENT, additive: true, percent: true, currency: address(0), amount: 1000});
    }

    function supportsInterface(bytes4 id) public view override returns (bool) {
        return id == type(IGateModule).interfaceId || id == type(IFeeModule).interfaceId || super.supportsInterface(id);
    }
}
