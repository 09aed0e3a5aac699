namespace ThermalBridge.App;

/// <summary>Runs a console command whose number of arguments has been checked. Unless it fails the reply, the command is ok.</summary>
internal delegate void CommandHandler(Words words, Reply reply);
