// SPDX-License-Identifier: MIT
/* solhint-disable one-contract-per-file */
pragma solidity ^0.8.28;

import {IERC165} from "@openzeppelin/contracts/utils/introspection/IERC165.sol";

import {IFeeModule, IGateModule} from "../../contracts/modules/IModule.sol";
import {ModuleHost} from "../../contracts/modules/ModuleHost.sol";
import {ModuleList, Modules} from "../../contracts/modules/ModuleList.sol";

/// A module that attaches like any other, and then fails every hook in the way it is told to.
contract BrokenModule is IERC165 {
    enum Fault {
        Reverts,
        BurnsGas,
        AnswersNothing,
        AnswersAtLength,
        Writes
    }

    bool private immutable IS_GATE;
    bool private immutable HAS_FEES;
    Fault public fault;
    uint256 public writes;

    error Broken();

    constructor(bool isGate, bool hasFees) {
        (IS_GATE, HAS_FEES) = (isGate, hasFees);
    }

    // solhint-disable-next-line no-complex-fallback, payable-fallback
    fallback(bytes calldata) external returns (bytes memory) {
        if (fault == Fault.Reverts) revert Broken();
        if (fault == Fault.AnswersAtLength) return new bytes(100_000);
        if (fault == Fault.AnswersNothing) return "";
        // solhint-disable-next-line no-empty-blocks
        while (fault == Fault.BurnsGas) {}
        ++writes;
        return abi.encode(true);
    }

    function setFault(Fault value) external {
        fault = value;
    }

    function supportsInterface(bytes4 id) external view returns (bool) {
        if (id == type(IGateModule).interfaceId) return IS_GATE;
        return id == type(IFeeModule).interfaceId ? HAS_FEES : id == type(IERC165).interfaceId;
    }
}

/// The least that a host does. Its deployer owns every id, and like a pool it refuses rates.
contract GateHost is ModuleHost {
    using ModuleList for Modules;

    address private immutable OWNER = msg.sender;
    mapping(uint256 hostId => Modules) private _modules;
    uint256 public changes;

    event Entered(uint256 hostId, address account);

    error NotHostOwner();

    function enter(uint256 hostId) external {
        _modules[hostId].admit(hostId, msg.sender);
        emit Entered(hostId, msg.sender);
    }

    function _modulesChanged(uint256) internal override {
        ++changes;
    }

    function _checkModuleOwner(uint256) internal view override {
        if (msg.sender != OWNER) revert NotHostOwner();
    }

    function _modulesOf(uint256 hostId) internal view override returns (Modules storage) {
        return _modules[hostId];
    }
}

/// A host that takes rates too, like an access.
contract FeeHost is GateHost {
    function _takesFeeModules() internal pure override returns (bool) {
        return true;
    }
}
