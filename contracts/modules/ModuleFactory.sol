// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {AddressList} from "./AddressList.sol";
import {IModuleFactory} from "./IModuleFactory.sol";
import {LabelledFee} from "./IRates.sol";
import {Rates} from "./Rates.sol";

/// @title Lets anyone create address lists and rates
/// @dev Each module is an ERC-1167 clone. Its address follows from its creator and their count, so a reordering of
/// blocks cannot put someone else's module there, and a creator's modules can be listed without being stored.
contract ModuleFactory is IModuleFactory {
    address private immutable LIST = address(new AddressList());
    address private immutable RATES = address(new Rates());

    /// @inheritdoc IModuleFactory
    mapping(address creator => uint256) public createdCount;

    /// @inheritdoc IModuleFactory
    function createAddressList(
        string calldata name,
        bool isInclusive,
        address[] calldata accounts
    ) external returns (address list) {
        list = _clone(LIST);
        emit ModuleCreated(list, msg.sender, Kind.AddressList, name, isInclusive);
        AddressList(list).initialize(msg.sender, name, isInclusive, accounts);
    }

    /// @inheritdoc IModuleFactory
    function createRates(string calldata name, LabelledFee[] calldata fees) external returns (address rates) {
        rates = _clone(RATES);
        emit ModuleCreated(rates, msg.sender, Kind.Rates, name, false);
        Rates(rates).initialize(msg.sender, name, fees);
    }

    /// @inheritdoc IModuleFactory
    function kindOf(address module) external view returns (Kind) {
        if (module.codehash == _cloneHash(LIST)) return Kind.AddressList;
        return module.codehash == _cloneHash(RATES) ? Kind.Rates : Kind.Other;
    }

    /// @inheritdoc IModuleFactory
    function createdBy(
        address creator,
        uint256 offset,
        uint256 limit
    ) external view returns (address[] memory modules) {
        modules = new address[](Math.min(limit, Math.saturatingSub(createdCount[creator], offset)));
        for (uint256 i; i < modules.length; ++i) {
            bytes32 salt = _salt(creator, offset + i);
            address list = Clones.predictDeterministicAddress(LIST, salt);
            modules[i] = list.code.length != 0 ? list : Clones.predictDeterministicAddress(RATES, salt);
        }
    }

    function _clone(address template) private returns (address) {
        return Clones.cloneDeterministic(template, _salt(msg.sender, createdCount[msg.sender]++));
    }

    function _salt(address creator, uint256 index) private pure returns (bytes32) {
        return keccak256(abi.encode(creator, index));
    }

    /// @dev The hash of the code that ERC-1167 gives every clone of `template`.
    function _cloneHash(address template) private pure returns (bytes32) {
        return keccak256(abi.encodePacked(hex"363d3d373d3d3d363d73", template, hex"5af43d82803e903d91602b57fd5bf3"));
    }
}
