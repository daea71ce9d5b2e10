# A service that publishes tide tables.
{ config, lib, pkgs, ... }:

let
  inherit (lib) mkEnableOption mkIf mkOption types;
  cfg = config.services.tides;

  /** One line of the station list. */
  stationLine = name: { latitude, longitude, datum ? 0.0 }:
    "${name}\t${toString latitude}\t${toString longitude}\t${toString datum}";

  stations = pkgs.writeText "stations.tsv"
    (lib.concatStringsSep "\n" (lib.mapAttrsToList stationLine cfg.stations));

  tides = pkgs.stdenv.mkDerivation rec {
    pname = "tides";
    version = "2.1.0";
    src = ./source;
    patches = [ ./patches/${version}.patch ];
    nativeBuildInputs = with pkgs; [ cmake pkg-config ];
    postInstall = ''
      for table in tables/*.csv; do
        install -Dm444 "$table" "$out/share/${pname}/''${table##*/}"
      done
    '';
  };
in
{
  imports = [ <nixpkgs/nixos/modules/profiles/minimal.nix> ];

  options.services.tides = {
    enable = mkEnableOption "the tide tables";
    port = mkOption { type = types.port; default = 8080; };
    stations = mkOption { type = types.attrs; default = { }; };
  };

  config = mkIf cfg.enable {
    /* Ports below 1024 would need a capability. */
    systemd.services.tides = assert cfg.port >= 1024; {
      wantedBy = [ "multi-user.target" ];
      script = "${tides}/bin/tides --port ${toString cfg.port} ${stations}";
      serviceConfig = { DynamicUser = true; } // (cfg.extra or { });
      restartIfChanged = if cfg.stations == { } then false else true;
    };
  };
}
